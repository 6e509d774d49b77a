to: bbcode.ts
standalone: true
