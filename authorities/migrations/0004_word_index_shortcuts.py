"""Rebuilds the word index with what lets a search stop early.

Each key also holds its record's entity type as a word. On PostgreSQL it also holds the first three
letters of each word, followed by `*`.

SQLite drops a table's triggers whenever Django rebuilds it, so a migration that alters
AccessPoint must create them again.
"""

from importlib import import_module

from django.apps.registry import Apps
from django.db import migrations
from django.db.backends.base.schema import BaseDatabaseSchemaEditor

earlier = import_module("authorities.migrations.0002_word_index")

# No key holds U+0080, and the tokenizer would split a type's own spelling.
WORDS = "{0}.key || ' ' || char(128) || hex({0}.entity_type)"

CREATE = {
    "sqlite": [
        """CREATE VIRTUAL TABLE authorities_words USING fts5(
        words, content='', detail=none, columnsize=0,
        prefix='1 2 3', tokenize="ascii tokenchars '+#%$&'")""",
        "CREATE VIRTUAL TABLE authorities_vocabulary USING fts5vocab(authorities_words, instance)",
        # Merging sixteen segments at a time, not four, halves the number of times each is rewritten.
        "INSERT INTO authorities_words (authorities_words, rank) VALUES ('automerge', 16)",
        "INSERT INTO authorities_words (authorities_words, rank) VALUES ('crisismerge', 32)",
        f"""CREATE TRIGGER authorities_words_insert AFTER INSERT ON authorities_accesspoint BEGIN
        INSERT INTO authorities_words (rowid, words) VALUES (new.id, {WORDS.format("new")});
    END""",
        f"""CREATE TRIGGER authorities_words_delete AFTER DELETE ON authorities_accesspoint BEGIN
        INSERT INTO authorities_words (authorities_words, rowid, words)
        VALUES ('delete', old.id, {WORDS.format("old")});
    END""",
        f"""INSERT INTO authorities_words (rowid, words)
        SELECT id, {WORDS.format("form")} FROM authorities_accesspoint AS form ORDER BY id""",
    ],
    "postgresql": [
        # As before, the cost keeps the planner from reading the whole table. Parallel workers
        # would take longer to start than a search takes, and give other first rows each time.
        """CREATE FUNCTION authorities_words(key text, entity_type text) RETURNS tsvector
        LANGUAGE plpgsql IMMUTABLE PARALLEL RESTRICTED COST 1000
        AS $$ BEGIN RETURN array_to_tsvector(string_to_array(
            array_to_string(string_to_array(key, ' ')::varchar(3)[], '* ') || '* ' || rtrim(key), ' '
        ) || (' ' || entity_type)); END $$""",
        """CREATE INDEX authorities_words ON authorities_accesspoint
        USING gin (authorities_words(key, entity_type))""",
        "ANALYZE authorities_accesspoint",
    ],
}


def create(apps: Apps, schema_editor: BaseDatabaseSchemaEditor) -> None:
    earlier.drop(apps, schema_editor)
    for statement in CREATE[schema_editor.connection.vendor]:
        schema_editor.execute(statement, params=None)


def restore_earlier(apps: Apps, schema_editor: BaseDatabaseSchemaEditor) -> None:
    earlier.drop(apps, schema_editor)
    earlier.create(apps, schema_editor)
    if schema_editor.connection.vendor == "sqlite":
        schema_editor.execute("DROP TABLE authorities_vocabulary")
        schema_editor.execute(
            "INSERT INTO authorities_words (authorities_words) VALUES ('rebuild')"
        )


class Migration(migrations.Migration):
    dependencies = [("authorities", "0003_unfiled_keys")]
    operations = [migrations.RunPython(create, restore_earlier)]
