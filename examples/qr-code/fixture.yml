filters: [qr-code.ts]
