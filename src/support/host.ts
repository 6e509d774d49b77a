/** What an output must run under. With "quarto" it leaves out what only plain pandoc needs. */
export const hosts = ["any", "quarto"] as const;

export type Host = (typeof hosts)[number];
