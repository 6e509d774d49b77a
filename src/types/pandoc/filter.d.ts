declare namespace pandoc {
  /** A handler that returns nothing keeps its element as it was. */
  type Unchanged = undefined | null | void;

  /** What replaces an inline: inlines or text, `[]` to remove it, or nothing to keep it as it was. */
  type InlineResult = InlinesInput | Unchanged;

  /** What replaces a block: blocks, `[]` to remove it, or nothing to keep it as it was. */
  type BlockResult = BlocksInput | Unchanged;

  /** The name of each handler, with what it is given and what it may return. */
  type HandlerTypes = { [E in Inline as E["t"]]: [E, InlineResult] } & {
    [E in Block as E["t"]]: [E, BlockResult];
  } & { [N in quarto.InlineNode as N["t"]]: [N, N | InlineResult] } & {
    [N in quarto.BlockNode as N["t"]]: [N, BlockResult];
  } & {
    /** Under Quarto, takes each of its nodes that has no handler of its own. */
    Custom: [quarto.Node, quarto.InlineNode | BlockResult];
    /** Under Quarto, takes each of its inline nodes that has no handler of its own. */
    CustomInline: [quarto.InlineNode, quarto.InlineNode | InlineResult];
    /** Under Quarto, takes each of its block nodes that has no handler of its own. */
    CustomBlock: [quarto.BlockNode, BlockResult];
    /** Takes each inline that has no handler of its own. */
    Inline: [Inline, InlineResult];
    /** Takes each block that has no handler of its own. */
    Block: [Block, BlockResult];
    /** Takes each list of inlines. */
    Inlines: [Inlines, InlineResult];
    /** Takes each list of blocks. */
    Blocks: [Blocks, BlocksInput | Unchanged];
  };

  interface DocumentHandlers {
    /** Takes the metadata. In a typewise filter it runs after the handlers of all elements. */
    Meta?: (meta: Meta) => Meta | Unchanged;
    /** Takes the whole document: last in a typewise filter, first in a top-down one. */
    Pandoc?: (document: Pandoc) => Pandoc | Copy<Pandoc> | Unchanged;
  }

  interface RowPlace {
    readonly table: Table;
    /** The rows that head one of a table's bodies count as `head`. */
    readonly section: "head" | "body" | "foot";
    /** The row's index in its section. */
    readonly row: number;
  }

  interface CellPlace extends RowPlace {
    /** The index of the cell's first column, with the spans of other cells counted. */
    readonly column: number;
  }

  /** Pandoc has no such handlers. The compiler calls them from those of `Table` and `Figure`. */
  interface PartHandlers {
    /** Takes each cell of each table. */
    Cell?: (cell: Cell, place: CellPlace) => Cell | readonly Cell[] | Unchanged;
    /** Takes each row of each table; `[]` removes it. */
    Row?: (row: Row, place: RowPlace) => Row | readonly Row[] | Unchanged;
    /** Takes the caption of each table and figure that has one. */
    Caption?: (caption: Caption, owner: Table | Figure | quarto.FloatRefTarget) => Caption | CaptionInput | Unchanged;
  }

  type TypewiseHandlers = {
    [Name in keyof HandlerTypes]?: (element: HandlerTypes[Name][0]) => HandlerTypes[Name][1];
  };

  /** Pandoc's usual order: all inlines, lists of inlines, all blocks, lists of blocks, `Meta`, `Pandoc`. */
  interface TypewiseFilter extends TypewiseHandlers, PartHandlers, DocumentHandlers {
    traverse?: "typewise";
  }

  /** A top-down handler's result, paired with `false` to keep the traversal out of it. `skipChildren` makes one. */
  type SkipChildren<Result> = readonly [result: Result, descend: false];

  type TopdownHandlers = {
    [Name in keyof HandlerTypes]?: (
      element: HandlerTypes[Name][0],
    ) => HandlerTypes[Name][1] | SkipChildren<HandlerTypes[Name][1]> | LuaMultiReturn<[HandlerTypes[Name][1], boolean]>;
  };

  /** Visits the document in reading order, each element before what it holds. */
  interface TopdownFilter extends TopdownHandlers, PartHandlers, DocumentHandlers {
    traverse: "topdown";
  }

  /** Handlers, each named after the kind of element that it takes. */
  type Filter = TypewiseFilter | TopdownFilter;
}
