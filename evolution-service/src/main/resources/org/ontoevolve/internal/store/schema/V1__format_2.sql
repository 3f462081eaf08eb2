-- Format 2, for SQLite and PostgreSQL. Every BYTEA value but a record's name ends in a checksum of
-- itself and of its row's keys. Users' text is only ever inside such values, which can hold any.

CREATE TABLE kb (
  id TEXT NOT NULL PRIMARY KEY,
  name TEXT NOT NULL UNIQUE,
  -- Rises with each transaction that writes more than a version. Its row is their lock.
  writes BIGINT NOT NULL,
  seal BYTEA NOT NULL
);

-- A branch has its own versions base + 1 to head, and shares the earlier ones.
CREATE TABLE kb_branch (
  kb TEXT NOT NULL,
  id BIGINT NOT NULL,
  base BIGINT NOT NULL,
  head BIGINT NOT NULL,
  state BYTEA NOT NULL,
  PRIMARY KEY (kb, id)
);

CREATE TABLE kb_version (
  kb TEXT NOT NULL,
  branch BIGINT NOT NULL,
  number BIGINT NOT NULL,
  -- Its parent, the digest of its graph, its time, author and message.
  header BYTEA NOT NULL,
  patch BYTEA NOT NULL,
  setup BYTEA NOT NULL,
  request BYTEA NOT NULL,
  report BYTEA NOT NULL,
  PRIMARY KEY (kb, branch, number)
);

-- The whole graph of a version, compressed and in parts.
CREATE TABLE kb_snapshot (
  kb TEXT NOT NULL,
  branch BIGINT NOT NULL,
  number BIGINT NOT NULL,
  part BIGINT NOT NULL,
  content BYTEA NOT NULL,
  PRIMARY KEY (kb, branch, number, part)
);

CREATE TABLE kb_record (
  kb TEXT NOT NULL,
  name BYTEA NOT NULL,
  -- When it was written, and the name of the next record, so that none can vanish unnoticed.
  link BYTEA NOT NULL,
  content BYTEA NOT NULL,
  PRIMARY KEY (kb, name)
);
