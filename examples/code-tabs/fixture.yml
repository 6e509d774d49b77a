filters: [code-tabs.ts]
engines: [quarto]
