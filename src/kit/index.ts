/// <reference path="../types/index.d.ts" />

export type Attr = pandoc.Attr;
export type Block = pandoc.Block;
export type Blocks = pandoc.Blocks;
export type Filter = pandoc.Filter;
export type Inline = pandoc.Inline;
export type Inlines = pandoc.Inlines;
export type Meta = pandoc.Meta;
export type MetaValue = pandoc.MetaValue;
export type Pandoc = pandoc.Pandoc;

export { applyFilter } from "./filter/apply";
export { combine } from "./filter/combine";
export { defineFilter, type FilterLike } from "./filter/define";
export { perChapter } from "./filter/per-chapter";
export { perDocument } from "./filter/per-document";
export { perSourceFile } from "./filter/per-source-file";
export { sequence } from "./filter/sequence";
export { skipChildren } from "./filter/skip-children";

export { withArguments } from "./shortcodes/arguments";
export { defineShortcodes } from "./shortcodes/define";
export type { ShortcodeCall, ShortcodeHandler, ShortcodeResult } from "./shortcodes/handler";
export { markShortcodes } from "./shortcodes/mark";
export { expandShortcodes } from "./shortcodes/own";

export { defineBinaryReader, defineReader, type BinaryReader, type CustomReader } from "./formats/reader";
export type { WriterContext, WriterHandlers, Written } from "./formats/render";
export { defineBinaryWriter, defineWriter, type BinaryWriter, type CustomWriter } from "./formats/writer";

export { attr, type AttrBuilder, type HasAttr } from "./ast/attr";
export { hasClass, readAttribute, readAttributes, readClass } from "./ast/attr-readers";
export { imageFigure } from "./ast/figure";
export { fromJson, toJson } from "./ast/json";
export { isBlock, isInline, isMeta, type AstNode } from "./ast/kinds";
export { collect, find, type AstElement } from "./ast/query";
export { indexSections, type SectionIndex } from "./ast/sections";
export { visit, type Place, type Visitor } from "./ast/visit";

export { plainValue, typedValue } from "./options/plain";
export { readOptions } from "./options/read";
export type { OptionShape, OptionShapes, ShapeValue, ShapeValues, StandardSchema } from "./options/shape";
export type { OptionSpec, OptionSpecs, OptionValue, OptionValues, PlainValue } from "./options/spec";
export { withOptions } from "./options/with-options";

export { FilterError } from "./errors/filter-error";
export { onErrorOption, recover, type OnError } from "./errors/recover";

export { formatOfFile, markdownDialect } from "./host/dialect";
export { isFormat } from "./host/format";
export { addHtmlDependency, includeInHeader, type HtmlDependency } from "./host/header";
export { isQuarto } from "./host/host";
export { warn } from "./host/log";
export { isAllowed, requirePermission, type Permission } from "./host/permissions";
export { canRunProcesses, runProcess, type ProcessResult } from "./host/process";
export { quartoOption } from "./host/quarto-globals";
export { toHostBlocks } from "./host/quarto-reader";
export type { ShellOptions, ShellResult } from "./host/shell/options";
export { runShell } from "./host/shell/run";
export { projectRoot, sourceFile, sourceFiles } from "./host/source";

export { Bytes } from "./files/binary";
export { chapterHeading } from "./files/chapter-heading";
export { decodeText } from "./files/decode";
export { fileSize, isFile, isFolder } from "./files/exists";
export { findFile } from "./files/find";
export { listFolder, makeFolder } from "./files/folders";
export { isSymbolicLink } from "./files/links";
export { parseDocument } from "./files/parse";
export { absolutePath, displayPath, isInside, relativePath } from "./files/paths";
export { readBytes, readText } from "./files/read";
export { isWithinRoot } from "./files/root";
export { inFolder, realFolder } from "./files/working-folder";
export { removeFile, writeFile } from "./files/write";

export { projectStore, type PageRecord, type ProjectStore } from "./store/project-store";

export type { YamlOptions } from "./yaml/documents";
export { parseYaml, parseYamlDocuments, readYaml } from "./yaml/parse";

export { setCodeText } from "./text/code";
export { escapeHtml, escapeLatex, escapeTypst, escapeTypstString } from "./text/escape";
export { didYouMean, isNearMiss } from "./errors/near-names";
export { escapeLinkTarget, escapeUrl, escapeUrlPath, unescapeUrl } from "./text/url";
export { wait } from "./packages/wait";
