"""`export_schema`. No test here may touch the database, since the command needs none."""

import json
from io import StringIO

import jsonschema
import pytest
from django.core.management import CommandError, call_command

from tests.shared import shared

OWN_PROFILE = """
extends: unimarc-a
fields:
  950: {label: Étagère, subfields: {a: {label: Mark, codes: {N: North}}}}
"""


@pytest.fixture
def profiles(settings, tmp_path):
    settings.VEDETTE_HOME = tmp_path
    (tmp_path / "profiles").mkdir()
    (tmp_path / "profiles/ours.yaml").write_text(OWN_PROFILE, encoding="utf-8")
    return tmp_path / "profiles"


def exported(*arguments):
    output = StringIO()
    call_command("export_schema", *arguments, stdout=output)
    return json.loads(output.getvalue())


@pytest.mark.parametrize("name", ["unimarc-a", "comarc-a", "ours"])
def test_the_output_passes_the_metaschema(profiles, name):
    metaschema = json.loads(shared("schemas/avram-schema.json").read_text(encoding="utf-8"))
    validator = jsonschema.validators.validator_for(metaschema)(metaschema)
    assert list(validator.iter_errors(exported("--profile", name))) == []


def test_the_default_is_unimarc_with_its_label_and_155_fields():
    schema = exported()
    assert (schema["title"], len(schema["fields"])) == ("UNIMARC/Authorities", 156)


def test_it_prints_the_profile_that_is_named(profiles):
    assert set(exported("--profile", "comarc-a")["fields"]["780"]["subfields"]) == set("axyz289")
    assert exported("--profile", "ours")["fields"]["950"]["label"] == "Étagère"


@pytest.mark.parametrize(
    ("name", "cause"), [("marc21", "no profile named “marc21”"), ("bad", r"bad\.yaml.*“feilds”")]
)
def test_an_unknown_or_faulty_profile_is_refused_with_the_cause(profiles, name, cause):
    (profiles / "bad.yaml").write_text("extends: unimarc-a\nfeilds: {}")
    with pytest.raises(CommandError, match=cause) as refusal:
        exported("--profile", name)
    assert refusal.value.returncode == 2
