export const HELP = `Looks into JSON of any size.

Usage:
  x-json outline [file]       lists each path, with its count, types and an example
  x-json select PATH [file]   prints what a JSONPath selects, as JSON Lines
  x-json check [file]         tells whether it is valid, or where it is not

It reads standard input without a file, takes one document or many, and unpacks gzip.

Options of select:
  --where EXPRESSION   keeps the matches that pass a filter on @
  --field NAME=PATH    prints just this part of each match; may be repeated
  --limit N            stops after N matches
  --raw                prints strings without quotes

Options of all commands:
  --encoding LABEL     names a code page, such as windows-1252; UTF-8 and UTF-16 are detected
  --jsonc              allows comments and trailing commas
  --allow-non-finite   allows NaN, Infinity and -Infinity
  -h, --help           shows this text

Examples:
  x-json outline quakes.json
  x-json select '$.features[*].properties.place' quakes.json --raw --limit 5
  x-json select '$.features[*]' quakes.json --where '@.properties.mag >= 6' --field id=@.id
  x-json select '$' log.jsonl.gz --where '@.status >= 500'
  cat export.json | x-json check

The exit status is 0, 1 for bad input, and 2 for a wrong call.
`;
