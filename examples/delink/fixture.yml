filters: [delink.ts]
