// Runs one statement of DuckDB, as a whole process.
import { DuckDBInstance } from '@duckdb/node-api';

const instance = await DuckDBInstance.create();
await (await instance.connect()).run(process.argv[2]);
