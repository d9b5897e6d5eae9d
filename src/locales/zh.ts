import type { JSONCause, Origin } from "../issues/issue.ts";
import { list, listClosest, type Messages, quote, type Reasons } from "./catalogue.ts";
import { namer } from "./namer.ts";

const typeName = namer({
  string: "字符串",
  number: "数字",
  integer: "整数",
  bigint: "BigInt",
  boolean: "布尔值",
  date: "日期",
  datetime: "日期时间",
  array: "数组",
  object: "对象",
  set: "集合",
  map: "映射",
  file: "文件",
  function: "函数",
  symbol: "符号",
  promise: "Promise",
  nan: "NaN",
  "JSON value": "JSON值",
});

const formatName = namer({
  email: "电子邮件地址",
  url: "URL",
  uri: "URI",
  uuid: "UUID",
  hostname: "主机名",
  ip: "IP地址",
  ipv4: "IPv4地址",
  ipv6: "IPv6地址",
  cidr: "CIDR网段",
  date: "日期",
  time: "时间",
  datetime: "日期时间",
  duration: "时长",
  phone: "电话号码",
  hexcolor: "十六进制颜色",
  hex: "十六进制值",
  base64: "Base64值",
  semver: "版本号",
  jwt: "JWT",
});

const reasons: Reasons = {
  precision: "位数过多，无法精确读取",
  ambiguous_number: "数字请使用小数点，且不要加分隔符",
  ambiguous_date: "日期请写成YYYY-MM-DD",
  no_time_zone: "缺少时区",
  repeated: "只能提供一次",
  conflict: "以两种相互冲突的形式提供",
  encoding: "必须是UTF-8文本",
  comma_list: "请为每个元素重复名称，不要用逗号分隔",
  space_before_time: "时间前请写T，不要用空格",
  date_form: "日期请写成YYYY-MM-DD",
  offset_form: "时差请写成+HH:MM",
};

const jsonCauses: Record<JSONCause, string> = {
  empty_text: "文本为空",
  unexpected_end: "文本意外结束",
  several_values: "包含多个值",
  comment: "包含注释",
  trailing_comma: "末尾有逗号",
  extra_comma: "有多余的逗号",
  missing_comma: "缺少逗号",
  missing_colon: "缺少冒号",
  missing_value: "缺少值",
  unmatched_bracket: "括号不匹配",
  single_quotes: "使用了单引号",
  curly_quotes: "使用了弯引号",
  unquoted_key: "键缺少引号",
  unquoted_text: "文本缺少引号",
  unescaped_quote: "引号未转义",
  invalid_escape: "转义序列无效",
  line_break_in_string: "字符串中有换行",
  control_character: "包含控制字符",
  invisible_character: "包含不可见字符",
  misspelled_keyword: "true、false或null拼写错误",
  NaN_or_Infinity: "包含NaN或Infinity",
  decimal_comma: "小数点写成了逗号",
  invalid_number: "数字无效",
  HTML_or_XML: "内容是HTML或XML",
  code_fence: "包含Markdown代码块",
  value_on_several_lines: "一个值跨了多行",
};

function bound(origin: Origin, relation: string, limit: number | string): string {
  if (origin === "number" || origin === "bigint") return `${relation}${limit}`;
  if (origin === "string") return `长度${relation}${limit}个字符`;
  if (origin === "file") return `文件大小${relation}${limit}字节`;
  return `${origin === "object" ? "字段" : "元素"}数量${relation}${limit}`;
}

/** The Simplified Chinese messages. They are model-translated. */
const zh: Messages = {
  invalid_type: ({ expected, received }) =>
    expected === "integer" ? "必须是整数" : `应为${typeName(expected)}，实际为${typeName(received)}`,
  missing_property: () => "必填",
  unrecognized_keys: ({ keys, suggestion }) =>
    `未知的键：${list(keys.map(quote))}${suggestion === undefined ? "" : `；您要输入的可能是${quote(suggestion)}`}`,
  too_small: ({ origin, minimum, inclusive, exact }) => {
    if (origin === "date") return `不能早于${minimum}`;
    return bound(origin, exact ? "必须等于" : inclusive ? "不能小于" : "必须大于", minimum);
  },
  too_big: ({ origin, maximum, inclusive, exact }) => {
    if (origin === "date") return `不能晚于${maximum}`;
    return bound(origin, exact ? "必须等于" : inclusive ? "不能大于" : "必须小于", maximum);
  },
  not_multiple_of: ({ multipleOf }) => `必须是${multipleOf}的倍数`,
  not_finite: () => "必须是有限的数字",
  not_unique: () => "不能包含重复的元素",
  not_allowed: () => "不允许使用此值",
  missing_entry: ({ expected }) =>
    `必须包含${expected === undefined ? "一个符合条件的元素" : quote(expected)}`,
  invalid_string: ({ format, expected }) => {
    if (format === "regex") return "格式不正确";
    if (format === "uppercase") return "必须为大写";
    if (format === "lowercase") return "必须为小写";
    if (format === "startsWith") return `必须以${quote(expected)}开头`;
    if (format === "endsWith") return `必须以${quote(expected)}结尾`;
    if (format === "includes") return `必须包含${quote(expected)}`;
    return `必须是有效的${formatName(format)}`;
  },
  invalid_enum_value: ({ options }) => `必须是${list(options.map(quote), "或")}`,
  invalid_literal: ({ expected }) => `必须是${quote(expected)}`,
  invalid_union: (issue) => {
    const { types, options } = issue;
    const closest = listClosest(issue, "或");
    if (closest) return `不符合任何一个选项：${closest}`;
    return types.length > 1 || options.length > 0
      ? `应为${list([...options.map(quote), ...types.map(typeName)], "或")}`
      : "不符合任何一种预期的形式";
  },
  ambiguous_union: () => "只能符合其中一种预期的形式",
  invalid_intersection: () => "两条规则为此字段给出了不同的值",
  invalid_date: () => "必须是有效的日期",
  invalid_mime_type: ({ options }) => `必须是${list(options, "或")}类型的文件`,
  invalid_json: ({ line, column, cause }) =>
    `必须是有效的JSON${line === undefined ? "" : `（第${line}行，第${column}列）`}${cause ? `：${jsonCauses[cause]}` : ""}`,
  unreadable: ({ expected, reason, cause }) =>
    cause ? reasons[cause] : reason === "syntax" ? `无法读取为${typeName(expected)}` : reasons[reason],
  irreversible: () => "写出后无法原样读回",
  too_deep: ({ maximum }) => `嵌套超过${maximum}层，或包含自身`,
  too_complex: ({ cause }) => (cause ? "列表中的空缺过多" : "自身各部分重复过多，无法校验"),
  custom: () => "无效的值",
  unanswered: ({ step }) => (step === "check" ? "无法验证，请重试。" : "无法发送，请重试。"),
};

export default zh;
