filters: [heading-links.ts]
