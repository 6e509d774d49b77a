filters: [katex.ts]
