filters: [icons.ts]
