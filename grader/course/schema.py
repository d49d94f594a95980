"""The format of the course file, as the steps that build it.

A file's ``user_version`` is the number of steps that it has been through. A released step never
changes: a new format is one more step at the end.
"""

APPLICATION_ID = 0x53744772  # "StGr" in the file's header tells a course from other databases

_FIRST_FORMAT = """
CREATE TABLE content (
    digest TEXT PRIMARY KEY,
    bytes BLOB NOT NULL
);
CREATE TABLE student (
    key INTEGER PRIMARY KEY AUTOINCREMENT,
    name TEXT NOT NULL,
    group_name TEXT NOT NULL,
    email TEXT NOT NULL,
    id TEXT NOT NULL,
    username TEXT NOT NULL,
    canvas_id TEXT NOT NULL,
    withdrawn INTEGER NOT NULL DEFAULT 0
);
-- What else a student has been called: earlier names, ids, e-mails, labels and groups.
CREATE TABLE alias (
    student INTEGER NOT NULL REFERENCES student,
    kind TEXT NOT NULL,
    value TEXT NOT NULL,
    PRIMARY KEY (student, kind, value)
);
CREATE TABLE issuance (
    key INTEGER PRIMARY KEY,
    name TEXT NOT NULL UNIQUE,
    folder TEXT NOT NULL UNIQUE,
    language TEXT NOT NULL,
    feedback_language TEXT NOT NULL,
    engine TEXT NOT NULL,
    formulas INTEGER NOT NULL,
    reveal TEXT NOT NULL,
    counting TEXT NOT NULL,
    seed INTEGER NOT NULL,
    individual INTEGER NOT NULL,
    table_only INTEGER NOT NULL
);
CREATE TABLE template (
    issuance INTEGER NOT NULL REFERENCES issuance,
    path TEXT NOT NULL,
    content TEXT NOT NULL REFERENCES content,
    PRIMARY KEY (issuance, path)
);
CREATE TABLE due (
    issuance INTEGER NOT NULL REFERENCES issuance,
    group_name TEXT NOT NULL,
    at TEXT NOT NULL,
    PRIMARY KEY (issuance, group_name)
);
-- The newest revision of an issuance is in force.
CREATE TABLE revision (
    issuance INTEGER NOT NULL REFERENCES issuance,
    number INTEGER NOT NULL,
    assignment TEXT NOT NULL,
    settings TEXT NOT NULL,
    made_at TEXT NOT NULL,
    PRIMARY KEY (issuance, number)
);
CREATE TABLE revision_file (
    issuance INTEGER NOT NULL,
    revision INTEGER NOT NULL,
    path TEXT NOT NULL,
    content TEXT NOT NULL REFERENCES content,
    PRIMARY KEY (issuance, revision, path),
    FOREIGN KEY (issuance, revision) REFERENCES revision
);
-- A student's task of the highest round is the present one.
CREATE TABLE task (
    key INTEGER PRIMARY KEY,
    issuance INTEGER NOT NULL REFERENCES issuance,
    student INTEGER NOT NULL REFERENCES student,
    round INTEGER NOT NULL,
    variant INTEGER NOT NULL,
    shuffle INTEGER NOT NULL,
    givens TEXT NOT NULL,
    step_order TEXT NOT NULL,
    issued_at TEXT NOT NULL,
    printed INTEGER NOT NULL DEFAULT 0
);
CREATE INDEX task_by_student ON task (student, issuance);
-- Everything handed in. The state is marked, repeat (the same answers as another attempt),
-- unmatched, refused, replaced (a better file came) or set-aside.
CREATE TABLE attempt (
    key INTEGER PRIMARY KEY AUTOINCREMENT,
    issuance INTEGER NOT NULL REFERENCES issuance,
    fingerprint TEXT NOT NULL,
    state TEXT NOT NULL,
    task INTEGER REFERENCES task,
    repeats INTEGER REFERENCES attempt,
    file TEXT NOT NULL,
    line INTEGER NOT NULL DEFAULT 0,
    sent_at TEXT,
    received_at TEXT NOT NULL,
    reason TEXT NOT NULL DEFAULT '',
    likely TEXT NOT NULL DEFAULT '[]',
    answers_digest TEXT NOT NULL DEFAULT '',
    content TEXT REFERENCES content,
    submission TEXT,
    UNIQUE (fingerprint, issuance)
);
CREATE INDEX attempt_by_task ON attempt (task);
CREATE INDEX attempt_by_original ON attempt (repeats);
-- Which attempts an uploaded file gave, so that it need not be read again.
CREATE TABLE receipt (
    issuance INTEGER NOT NULL REFERENCES issuance,
    upload TEXT NOT NULL,
    attempt INTEGER NOT NULL REFERENCES attempt,
    PRIMARY KEY (issuance, upload, attempt)
);
CREATE INDEX receipt_by_attempt ON receipt (attempt);
-- Moodle numbers its participants anew in each assignment.
CREATE TABLE participant (
    issuance INTEGER NOT NULL REFERENCES issuance,
    number TEXT NOT NULL,
    student INTEGER NOT NULL REFERENCES student,
    PRIMARY KEY (issuance, number)
);
-- The teacher's answers on whose a file is. With no issuance, one holds for the whole course.
CREATE TABLE claim (
    claim TEXT NOT NULL,
    issuance INTEGER REFERENCES issuance,
    student INTEGER NOT NULL REFERENCES student
);
CREATE TABLE result (
    attempt INTEGER PRIMARY KEY REFERENCES attempt,
    revision INTEGER NOT NULL,
    marks BLOB NOT NULL  -- JSON, compressed by zlib
);
CREATE TABLE flag (
    attempt INTEGER NOT NULL REFERENCES attempt,
    kind TEXT NOT NULL,
    message TEXT NOT NULL,
    sources TEXT NOT NULL,
    steps TEXT NOT NULL
);
CREATE INDEX flag_by_attempt ON flag (attempt);
CREATE TABLE override (
    key INTEGER PRIMARY KEY AUTOINCREMENT,
    attempt INTEGER NOT NULL REFERENCES attempt,
    kind TEXT NOT NULL,
    step TEXT NOT NULL,
    points REAL,
    out_of REAL,
    reason TEXT NOT NULL,
    flag_kinds TEXT NOT NULL,
    made_at TEXT NOT NULL,
    undone_at TEXT
);
CREATE INDEX override_by_attempt ON override (attempt);
-- The files that were written, and a digest of what each was made from.
CREATE TABLE document (
    issuance INTEGER NOT NULL REFERENCES issuance,
    path TEXT NOT NULL,
    kind TEXT NOT NULL,
    fingerprint TEXT NOT NULL,
    PRIMARY KEY (issuance, path)
);
"""

MIGRATIONS: tuple[str, ...] = (_FIRST_FORMAT,)
