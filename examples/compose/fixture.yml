filters: [compose.ts]
