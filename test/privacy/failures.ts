/** The first is like any value. The other is also a word of error messages. Table `samples` has a row for each. */
export const MARKERS = ["ann_lee", "negative"];

/** A failing statement, and the message that its record must have, if that is more than free of the marker. */
export type Failure = [sql: string, message?: string];

export const RAISED = "raised by a function or trigger: ?";

const SAMPLES = `
  CREATE TABLE samples (
    id integer PRIMARY KEY, word varchar(20) NOT NULL, tag varchar(3), age integer,
    CONSTRAINT samples_word_key UNIQUE (word), CONSTRAINT adult CHECK (age >= 18)
  );
  CREATE TABLE notes (about varchar(20), CONSTRAINT of_sample FOREIGN KEY (about) REFERENCES samples (word));
  INSERT INTO samples (id, word) VALUES ${MARKERS.map((marker, id) => `(${id}, '${marker}')`).join(", ")};`;

// In each statement, @ stands for the marker: as a parameter, as a literal, and as a row's value.

const OWN_CODES = [
  "P0001",
  "P0002",
  "23502",
  "23503",
  "23505",
  "23514",
  "22001",
  "22P02",
  "22023",
  "28000",
  "3D000",
].concat(["40001", "42501", "42703", "42P01", "53300", "AB123", "ZZZZZ"]);
const LOOK_UPS = ["class", "type", "proc", "procedure", "oper", "namespace", "role", "config", "collation"];

export const POSTGRES = {
  schema: `${SAMPLES}
    CREATE FUNCTION refuse(code text, words text) RETURNS int LANGUAGE plpgsql AS $$
      BEGIN RAISE EXCEPTION '%', words USING errcode = code; END $$;
    CREATE FUNCTION blame(code text, name text) RETURNS int LANGUAGE plpgsql AS $$ BEGIN
      RAISE EXCEPTION 'refused' USING errcode = code, constraint = name, table = name, column = name,
        detail = 'Key (' || name || ')=(1)', hint = name;
    END $$;
    CREATE FUNCTION insist(words text) RETURNS int LANGUAGE plpgsql AS $$ BEGIN ASSERT false, words; END $$;
    CREATE FUNCTION run(template text, word text) RETURNS int LANGUAGE plpgsql AS $$
      BEGIN EXECUTE format(template, word); RETURN 1; END $$;`,
  failures: [
    [
      "insert into samples (id, word) values (9, @)",
      'duplicate key value violates unique constraint "samples_word_key" (table samples)',
    ],
    [
      "insert into samples (id) values (length('Key (' || @ || ')'))",
      'null value in column "word" of relation "samples" violates not-null constraint',
    ],
    ["update samples set age = 1 where word = @", 'new row for relation "samples" violates check constraint "adult"'],
    [
      "insert into notes values (@ || '!')",
      'insert or update on table "notes" violates foreign key constraint "of_sample"',
    ],
    ["update samples set tag = @", "value too long for type character varying(3)"],
    ["select (@)::text::int", "invalid input syntax for type integer: ?"],
    ["select (@)::text::timestamptz", "invalid input syntax for type timestamp with time zone: ?"],
    ["select (@)::text::int[]", "malformed array literal: ?"],
    ["select 1 / (length(@) * 0)", "division by zero"],
    ["select * from absent where a = @", 'relation "absent" does not exist'],
    ["select absent from samples where word = @", 'column "absent" does not exist'],
    ["select absent(length(@))", "function absent(integer) does not exist"],
    ["select 1 from samples where id = (@)::text", "operator does not exist: integer = text"],
    ["select nextval((@)::text)", "relation ?"],
    ["select current_setting(@)"],
    ["select date_trunc(@, now())"],
    ["select now() at time zone (@)::text"],
    ["select ('a.b.c.' || @)::regclass"],
    ["select (@ || '(int)')::regprocedure"],
    ...LOOK_UPS.map((kind) => [`select (@)::text::reg${kind}`]),
    ...[
      "select %s",
      "select %s()",
      "select s.%s from samples s",
      "select 1::%s",
      "table %s",
      "%s",
      "select %s.f()",
    ].map((template) => [`select run('${template}', @)`]),
    ["select insist(@)", RAISED],
    ...OWN_CODES.map((code) => [`select refuse('${code}', @ || ' is not allowed')`, RAISED]),
    ...["value is ", "invalid input: ", "column ", "division by zero for ", "duplicate key "].map((words) => [
      `select refuse('23514', '${words}' || @ || ' does not exist')`,
      RAISED,
    ]),
    ...["23502", "23503", "23505", "22001", "AB123"].map((code) => [`select blame('${code}', @)`, RAISED]),
  ] as Failure[],
};

const SIGNALS = ["'45000' SET", "'23000' SET", "'02000' SET"].concat(
  [1048, 1054, 1062, 1146, 1406, 1452, 30001].map((number) => `'HY000' SET MYSQL_ERRNO = ${number},`),
);

export const MYSQL = {
  schema: `${SAMPLES} ${SIGNALS.map(
    (signal, index) =>
      `CREATE FUNCTION refuse${index}(words varchar(99)) RETURNS int DETERMINISTIC
       BEGIN SIGNAL SQLSTATE ${signal} MESSAGE_TEXT = words; RETURN 1; END;`,
  ).join("")}`,
  failures: [
    ["insert into samples (id, word) select 9, @"],
    ["insert into notes values (concat(@, '!'))"],
    ["insert into samples (id, word) select 9, nullif(left(@, 0), '')", "Column 'word' cannot be null"],
    ["insert into samples (id, word, tag) select 9, 'x', @", "Data too long for column 'tag' at row ?"],
    ["insert into samples (id, word, age) select 9, 'x', @"],
    ["select absent from samples where word = @", "Unknown column 'absent' in ?"],
    ["select refuse0(@)", RAISED],
    ...SIGNALS.flatMap((_, index) => [
      [`select refuse${index}(concat(@, ' is not allowed'))`],
      [`select refuse${index}(concat('Column ''', @, ''' is the ', 'key'))`],
    ]),
  ] as Failure[],
};

export const SQLITE = {
  schema: `${SAMPLES} CREATE TABLE doors (word text); ${MARKERS.map(
    (marker) =>
      `CREATE TRIGGER keep_${marker} BEFORE INSERT ON doors WHEN new.word = '${marker}'
       BEGIN SELECT RAISE(ABORT, '${marker} is not allowed'); END;`,
  ).join("")} CREATE VIRTUAL TABLE pages USING fts5(body);`,
  failures: [
    ["insert into samples (id, word) values (9, @)", "UNIQUE constraint failed: samples.word"],
    ["insert into samples (id, tag) values (9, @)", "NOT NULL constraint failed: samples.word"],
    ["update samples set age = 1 where word = @", "CHECK constraint failed: adult"],
    ["insert into notes values (@ || '!')", "FOREIGN KEY constraint failed"],
    ["update samples set age = absent where word = @", "no such column: absent"],
    ["update samples set age = json_extract('{}', @)"],
    ["insert into doors select body from pages where pages match @ || ':x'", "no such column: ?"],
    ["insert into doors values (@)", RAISED],
  ] as Failure[],
};
