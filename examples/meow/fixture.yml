filters: [meow.ts]
