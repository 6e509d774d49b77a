filters: [number-cells.ts]
