filters: [behead.ts]
engines: [pandoc, quarto]
