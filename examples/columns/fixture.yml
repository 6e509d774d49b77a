filters: [columns.ts]
