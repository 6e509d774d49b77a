from: log-lines.ts
