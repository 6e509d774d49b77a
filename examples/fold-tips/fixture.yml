filters: [fold-tips.ts]
engines: [quarto]
