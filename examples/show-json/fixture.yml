filters: [show-json.ts]
