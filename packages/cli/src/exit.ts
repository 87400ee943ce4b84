export const EXIT = { clean: 0, findings: 1, couldNotCheck: 2 } as const;
