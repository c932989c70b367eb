export const fileLimits = { megabytes: 256, rows: 500_000 } as const;
