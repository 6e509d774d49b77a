filters: [acronyms.ts]
engines: [pandoc, quarto]
