filters: [keys.ts]
