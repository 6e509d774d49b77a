filters: [word-list.ts]
