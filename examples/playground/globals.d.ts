// What build.js supplies.

declare const WORKER_CODE: string;

declare module '*.txt' {
  const text: string;
  export default text;
}
