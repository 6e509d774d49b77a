declare namespace pandoc {
  /** A compiled template. */
  type Template = LuaUserdata & { readonly __template: never };

  type TemplateValue = DocLike | boolean | readonly TemplateValue[] | TemplateContext;
  /** The values of a template's variables. */
  interface TemplateContext {
    [name: string]: TemplateValue | undefined;
  }

  /** Pandoc's templates. */
  const template: {
    /**
     * Fills in a template.
     * @since 3.0
     */
    apply: (template: Template | string, context: TemplateContext) => Doc;
    /** Compiles a template's text. Partials are looked for beside `path`. */
    compile: (text: string, path?: string) => Template;
    /** The text of a format's built-in template; by default that of `FORMAT`. */
    default: (format?: string) => string;
    /**
     * The text of a template file, found as `--template` finds it.
     * @since 3.2.1
     */
    get: (name: string) => string;
    /**
     * Turns metadata into variables, rendering formatted values with the two functions.
     * @since 3.0
     */
    meta_to_context: (
      meta: Meta,
      renderBlocks: (blocks: Blocks) => DocLike,
      renderInlines: (inlines: Inlines) => DocLike,
    ) => TemplateContext;
  };
}
