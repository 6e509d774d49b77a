shortcodes: [badge.ts]
engines: [pandoc, quarto]
