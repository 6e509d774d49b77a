filters: [csv-table.ts]
