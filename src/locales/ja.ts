import type { JSONCause, Origin } from "../issues/issue.ts";
import { list, listClosest, type Messages, quote, type Reasons } from "./catalogue.ts";
import { namer } from "./namer.ts";

const typeName = namer({
  string: "文字列",
  number: "数値",
  integer: "整数",
  bigint: "BigInt",
  boolean: "真偽値",
  date: "日付",
  datetime: "日時",
  array: "配列",
  object: "オブジェクト",
  set: "Set",
  map: "Map",
  file: "ファイル",
  function: "関数",
  symbol: "シンボル",
  promise: "Promise",
  nan: "NaN",
  "JSON value": "JSON値",
});

const formatName = namer({
  email: "メールアドレス",
  url: "URL",
  uri: "URI",
  uuid: "UUID",
  hostname: "ホスト名",
  ip: "IPアドレス",
  ipv4: "IPv4アドレス",
  ipv6: "IPv6アドレス",
  cidr: "CIDR範囲",
  date: "日付",
  time: "時刻",
  datetime: "日時",
  duration: "期間",
  phone: "電話番号",
  hexcolor: "16進カラーコード",
  hex: "16進数",
  base64: "Base64値",
  semver: "バージョン番号",
  jwt: "JWT",
});

const reasons: Reasons = {
  precision: "桁数が多すぎるため、正確に読み取れません",
  ambiguous_number: "数値は小数点にピリオドを使い、区切り文字なしで入力してください",
  ambiguous_date: "日付はYYYY-MM-DDの形式で入力してください",
  no_time_zone: "タイムゾーンが必要です",
  repeated: "指定できるのは1回だけです",
  conflict: "矛盾する2つの形式で指定されています",
  encoding: "UTF-8のテキストにしてください",
  comma_list: "カンマで区切らず、項目ごとに名前を繰り返してください",
  space_before_time: "時刻の前にはスペースではなくTを入れてください",
  date_form: "日付はYYYY-MM-DDの形式で入力してください",
  offset_form: "時差は+HH:MMの形式で入力してください",
};

const jsonCauses: Record<JSONCause, string> = {
  empty_text: "テキストが空です",
  unexpected_end: "途中で終わっています",
  several_values: "値が複数あります",
  comment: "コメントがあります",
  trailing_comma: "末尾にカンマがあります",
  extra_comma: "余分なカンマがあります",
  missing_comma: "カンマがありません",
  missing_colon: "コロンがありません",
  missing_value: "値がありません",
  unmatched_bracket: "括弧が対応していません",
  single_quotes: "シングルクォートが使われています",
  curly_quotes: "曲がった引用符が使われています",
  unquoted_key: "キーに引用符がありません",
  unquoted_text: "文字列に引用符がありません",
  unescaped_quote: "引用符がエスケープされていません",
  invalid_escape: "エスケープが正しくありません",
  line_break_in_string: "文字列の中に改行があります",
  control_character: "制御文字があります",
  invisible_character: "見えない文字があります",
  misspelled_keyword: "true、false、nullのつづりが違います",
  NaN_or_Infinity: "NaNまたはInfinityがあります",
  decimal_comma: "小数点がカンマになっています",
  invalid_number: "数値が正しくありません",
  HTML_or_XML: "HTMLまたはXMLです",
  code_fence: "Markdownのコードブロックがあります",
  value_on_several_lines: "値が複数行にまたがっています",
};

function bound(origin: Origin, relation: string, limit: number | string): string {
  if (origin === "number" || origin === "bigint") return `${limit}${relation}してください`;
  if (origin === "string") return `${limit}文字${relation}してください`;
  if (origin === "file") return `${limit}バイト${relation}してください`;
  return `${origin === "object" ? "フィールド" : "項目"}は${limit}個${relation}してください`;
}

/** The Japanese messages. They are model-translated. */
const ja: Messages = {
  invalid_type: ({ expected, received }) =>
    expected === "integer"
      ? "整数である必要があります"
      : `${typeName(expected)}が必要ですが、${typeName(received)}が渡されました`,
  missing_property: () => "必須です",
  unrecognized_keys: ({ keys, suggestion }) =>
    `不明なキー: ${list(keys.map(quote))}${suggestion === undefined ? "" : `。もしかして: ${quote(suggestion)}`}`,
  too_small: ({ origin, minimum, inclusive, exact }) => {
    if (origin === "date") return `${minimum}以降の日付にしてください`;
    return bound(origin, exact ? "ちょうどに" : inclusive ? "以上に" : "より大きく", minimum);
  },
  too_big: ({ origin, maximum, inclusive, exact }) => {
    if (origin === "date") return `${maximum}以前の日付にしてください`;
    return bound(origin, exact ? "ちょうどに" : inclusive ? "以下に" : "未満に", maximum);
  },
  not_multiple_of: ({ multipleOf }) => `${multipleOf}の倍数にしてください`,
  not_finite: () => "有限の数値にしてください",
  not_unique: () => "同じ項目を重複して含めることはできません",
  not_allowed: () => "この値は使用できません",
  missing_entry: ({ expected }) =>
    `${expected === undefined ? "条件に合う項目" : quote(expected)}を含めてください`,
  invalid_string: ({ format, expected }) => {
    if (format === "regex") return "形式が正しくありません";
    if (format === "uppercase") return "大文字で入力してください";
    if (format === "lowercase") return "小文字で入力してください";
    if (format === "startsWith") return `${quote(expected)}で始めてください`;
    if (format === "endsWith") return `${quote(expected)}で終わる必要があります`;
    if (format === "includes") return `${quote(expected)}を含めてください`;
    return `有効な${formatName(format)}を入力してください`;
  },
  invalid_enum_value: ({ options }) => `${list(options.map(quote), "または")}を指定してください`,
  invalid_literal: ({ expected }) => `${quote(expected)}を指定してください`,
  invalid_union: (issue) => {
    const { types, options } = issue;
    const closest = listClosest(issue, "または");
    if (closest) return `どの選択肢にも一致しません: ${closest}`;
    return types.length > 1 || options.length > 0
      ? `${list([...options.map(quote), ...types.map(typeName)], "または")}が必要です`
      : "想定されるどの形式にも一致しません";
  },
  ambiguous_union: () => "想定される形式のうち1つだけに一致する必要があります",
  invalid_intersection: () => "このフィールドで2つのルールの結果が食い違っています",
  invalid_date: () => "有効な日付を入力してください",
  invalid_mime_type: ({ options }) => `${list(options, "または")}形式のファイルを指定してください`,
  invalid_json: ({ line, column, cause }) =>
    `有効なJSONを入力してください${line === undefined ? "" : `（${line}行目、${column}列目）`}${cause ? `：${jsonCauses[cause]}` : ""}`,
  unreadable: ({ expected, reason, cause }) =>
    cause
      ? reasons[cause]
      : reason === "syntax"
        ? `${typeName(expected)}として読み取れません`
        : reasons[reason],
  irreversible: () => "書き出すと同じ値として読み戻せません",
  too_deep: ({ maximum }) => `入れ子が${maximum}階層を超えているか、自身を含んでいます`,
  too_complex: ({ cause }) =>
    cause ? "リストの欠番が多すぎます" : "同じ部分の繰り返しが多すぎるため、検証できません",
  custom: () => "無効な値です",
  unanswered: ({ step }) =>
    step === "check"
      ? "確認できませんでした。もう一度お試しください。"
      : "送信できませんでした。もう一度お試しください。",
};

export default ja;
