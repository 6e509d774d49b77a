filters: [exercises.ts]
