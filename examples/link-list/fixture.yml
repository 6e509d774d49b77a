filters: [link-list.ts]
