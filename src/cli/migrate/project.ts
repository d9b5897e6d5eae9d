import { dirname, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { Project as MorphProject, ts } from "ts-morph";
import { CommandError } from "../errors.ts";
import { ownFile } from "../own-package.ts";
import { type Contents, readContents } from "./contents.ts";
import { canonical, SCRIPT } from "./files.ts";

/** The options of a project with no tsconfig.json. */
const PLAIN: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.Preserve,
  jsx: ts.JsxEmit.Preserve,
  allowImportingTsExtensions: true,
};

/** JavaScript is checked too, as only the errors that the migration adds are of interest. */
const ALWAYS: ts.CompilerOptions = {
  allowJs: true,
  checkJs: true,
  noCheck: false,
  noEmit: true,
  skipLibCheck: true,
  maxNodeModuleJsDepth: 0,
};

/** Where ts-morph keeps the declarations of JavaScript's own library, which are not on disk. */
const LIBRARY = "/node_modules/typescript/lib";

/** The file that declares the types of okshape's main entry point. */
const ownTypes = (): string => canonical(fileURLToPath(ownFile("dist/index.d.ts")));

interface Config {
  readonly options: ts.CompilerOptions;
  readonly fileNames: readonly string[];
  readonly resolutions: ts.ModuleResolutionCache;
}

function readConfig(path: string | undefined): Config {
  const fail = ({ messageText }: ts.Diagnostic): never => {
    const reason = ts.flattenDiagnosticMessageText(messageText, " ");
    throw new CommandError(`Cannot read ${relative(".", path ?? "")}: ${reason}`);
  };
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: fail };
  const parsed = path === undefined ? undefined : ts.getParsedCommandLineOfConfigFile(path, {}, host);
  // A config that only lists others, as Vite's does, has its options and files in them.
  const listed = parsed?.fileNames.length === 0 ? parsed.projectReferences?.[0] : undefined;
  if (listed) return readConfig(ts.resolveProjectReferencePath(listed));
  // The first two are the defaults of TypeScript 5, which most projects are written for.
  const options = { strict: false, types: ["*"], ...(parsed?.options ?? PLAIN), ...ALWAYS };
  const resolutions = ts.createModuleResolutionCache(ts.sys.getCurrentDirectory(), (name) => name, options);
  return { options, fileNames: parsed?.fileNames ?? [], resolutions };
}

/** The files to migrate, and the rest of their project. It compiles them with any texts in place of their own. */
export class Project {
  /** The files that may be changed. */
  readonly chosen: ReadonlySet<string>;
  private readonly roots: ReadonlySet<string>;
  /** One program has one set of options, so it takes those that most of the files have. */
  private readonly main: Config;
  private readonly configs = new Map<string | undefined, Config>();
  private readonly configsByFolder = new Map<string, Config>();
  private readonly contents = new Map<string, Contents>();
  /** For each file, those that import it. */
  private readonly importers = new Map<string, Set<string>>();
  private readonly parsed = new Map<string, ts.SourceFile>();
  private readonly library = new MorphProject({ useInMemoryFileSystem: true }).getModuleResolutionHost();

  constructor(files: readonly string[]) {
    this.chosen = new Set(files.filter((file) => SCRIPT.test(file)));
    const configs = [...this.chosen].map((file) => this.configOf(file));
    const counts = new Map<Config, number>();
    for (const config of configs) counts.set(config, (counts.get(config) ?? 0) + 1);
    this.main = [...counts].sort(([, a], [, b]) => b - a)[0]?.[0] ?? readConfig(undefined);
    this.roots = new Set([...this.chosen, ...[...counts.keys()].flatMap(({ fileNames }) => fileNames)]);
  }

  /** Whether a file is the project's, and not a library's. */
  owns({ fileName, isDeclarationFile }: ts.SourceFile): boolean {
    if (this.chosen.has(fileName)) return true;
    return !fileName.includes("/node_modules/") && (!isDeclarationFile || this.roots.has(fileName));
  }

  contentsOf(path: string): Contents {
    const contents = this.contents.get(path) ?? readContents(path);
    this.contents.set(path, contents);
    return contents;
  }

  compile(texts: ReadonlyMap<string, string>): ts.Program {
    const host: ts.CompilerHost = {
      ...ts.createCompilerHost(this.main.options),
      getDefaultLibLocation: () => LIBRARY,
      getDefaultLibFileName: (options) => `${LIBRARY}/${ts.getDefaultLibFileName(options)}`,
      getSourceFile: (path, options) => this.parse(path, texts.get(path) ?? this.textOf(path), options),
      resolveModuleNameLiterals: (names, from, _reference, _options, file) =>
        names.map((name) => {
          const found = this.resolve(name, from, file);
          const path = found.resolvedModule?.resolvedFileName ?? "";
          this.importers.set(path, (this.importers.get(path) ?? new Set()).add(from));
          return found;
        }),
    };
    return ts.createProgram([...this.roots], this.main.options, host);
  }

  /** These files, and all that import them at any remove. It is "all" if one declares something for every file. */
  affectedBy(paths: Iterable<string>): ReadonlySet<string> | "all" {
    const affected = new Set(paths);
    for (const path of affected) {
      const file = this.parsed.get(path);
      if (
        /\bdeclare (global|module)\b/.test(file?.text ?? "") ||
        (file?.isDeclarationFile && !ts.isExternalModule(file))
      )
        return "all";
      for (const importer of this.importers.get(path) ?? []) affected.add(importer);
    }
    return affected;
  }

  private textOf(path: string): string | undefined {
    if (path.startsWith(LIBRARY)) return this.library.readFile(path);
    return ts.sys.fileExists(path) ? this.contentsOf(path).text : undefined;
  }

  private parse(
    path: string,
    text: string | undefined,
    options: ts.ScriptTarget | ts.CreateSourceFileOptions,
  ): ts.SourceFile | undefined {
    if (text === undefined) return undefined;
    if (this.parsed.get(path)?.text !== text)
      this.parsed.set(path, ts.createSourceFile(path, text, options, true));
    return this.parsed.get(path);
  }

  private configOf(file: string): Config {
    const folder = dirname(file);
    const known = this.configsByFolder.get(folder);
    if (known) return known;
    const find = (name: string): string | undefined => ts.findConfigFile(folder, ts.sys.fileExists, name);
    const path = find("tsconfig.json") ?? find("jsconfig.json");
    const config = this.configs.get(path) ?? readConfig(path);
    this.configs.set(path, config);
    this.configsByFolder.set(folder, config);
    return config;
  }

  /** Each file's imports follow its own tsconfig.json, so the packages of a workspace can move together. */
  private resolve(
    name: ts.StringLiteralLike,
    from: string,
    file: ts.SourceFile,
  ): ts.ResolvedModuleWithFailedLookupLocations {
    const { options, resolutions } = this.owns(file) ? this.configOf(from) : this.main;
    const mode = ts.getModeForUsageLocation(file, name, options);
    const found = ts.resolveModuleName(name.text, from, options, ts.sys, resolutions, undefined, mode);
    const path = found.resolvedModule?.resolvedFileName;
    // The project need not have installed okshape yet.
    if (name.text === "okshape" && !path)
      return { resolvedModule: { resolvedFileName: ownTypes(), extension: ts.Extension.Dts } };
    // One package of a workspace sees another's built declarations, but it is their source that changes.
    const source = path?.replace(
      /^(.*)\/(?:dist|lib|build|out)\/(?:src\/)?(.*)\.d\.[cm]?ts$/,
      "$1/src/$2.ts",
    );
    if (source === path || !source || !this.roots.has(source)) return found;
    return { resolvedModule: { resolvedFileName: source, extension: ts.Extension.Ts } };
  }
}
