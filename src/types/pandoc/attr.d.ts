declare namespace pandoc {
  /** An element's key-value pairs, in order. Setting a key to `undefined`, or deleting it, removes the pair. */
  interface AttributeList {
    [key: string]: string | undefined;
    /** Tells these pairs from other records, for `Object.entries` and `Object.values`. It never has a value. */
    readonly [isAttributeList]?: never;
  }
  /** The key of a brand, which exists in the types alone. */
  const isAttributeList: unique symbol;
  /** Key-value pairs as an object or, where their order matters, as a list of pairs. */
  type AttributeListLike =
    { readonly [key: string]: string | number | undefined } | readonly (readonly [key: string, value: string])[];
  /**
   * Makes a list of key-value pairs.
   * @example pandoc.AttributeList([["width", "50%"]])
   */
  function AttributeList(attributes: AttributeListInput): AttributeList;

  interface AttrFields {
    /** Empty when there is none. */
    identifier: string;
    get classes(): List<string>;
    set classes(value: readonly string[]);
    get attributes(): AttributeList;
    set attributes(value: AttributeListInput);
  }

  /** An identifier, classes and key-value pairs. */
  interface Attr extends AttrFields {
    readonly t: "Attr";
    readonly tag: "Attr";
    clone(): Attr;
  }

  /** Attributes as HTML has them: `class` holds the classes, separated by spaces. */
  interface HtmlAttributes {
    readonly id?: string;
    readonly class?: string;
    readonly [key: string]: string | number | undefined;
  }

  /** What pandoc takes for an `Attr`. A string is an identifier. */
  type AttrLike =
    | Attr
    | string
    | HtmlAttributes
    | readonly [identifier: string, classes?: readonly string[], attributes?: AttributeListLike];

  /**
   * Makes an `Attr`.
   * @example pandoc.Attr("intro", ["wide"], { lang: "fr" })
   */
  function Attr(identifier?: string, classes?: readonly string[], attributes?: AttributeListInput): Attr;
  function Attr(attr: AttrInput): Attr;

  /** Has an `Attr`, whose three fields can also be reached directly. */
  interface Attributed extends AttrFields {
    get attr(): Attr;
    set attr(value: AttrInput);
  }
}
