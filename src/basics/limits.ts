/** Far above real use. They bound the time and memory that any one file or input can take. */
export const LIMITS = {
  fileBytes: 1_000_000,
  nesting: 32,
  values: 50_000,
  months: 600,
  /** How far a period with no end is followed, to see a cap reached or a sum paid out. */
  billsFollowed: 240,
  events: 50,
  rewards: 5,
  /** Over all of a program's periods. */
  billsInAll: 3600,
  /** Of one evaluation, and of all of a file's examples, as format/workload.ts counts them. */
  steps: 200_000,
  exampleSteps: 800_000,
  issuesListed: 50,
} as const;
