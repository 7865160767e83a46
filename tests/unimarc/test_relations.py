import pytest

from authorities.unimarc.heading import Role
from authorities.unimarc.profiles import load_profile
from authorities.unimarc.relations import as_variant, link_field, refreshed, with_relation
from tests.notation import field, valid_record

PROFILE = load_profile("unimarc-a")


def target(*lines):
    return valid_record("T", *lines)


@pytest.mark.parametrize(
    ("heading", "relation", "link"),
    [
        ("250 ##$7ba0yba0y$9x$aA$xB$zC$xD", "broader", "550 ##$3T$5g$aA$xB$zC$xD"),
        ("200 #1$aSand$bGeorge$4070", "spouse", "500 #1$3T$5xxxe$aSand$bGeorge"),
        ("241 #1$3Name$aVerdi$tOtello", "", "541 #1$3T$aVerdi$tOtello"),
        ("240 ##$8engeng$1200#1$aA$1230##$aB", "other", "540 ##$3T$5z$1200#1$aA$1230##$aB"),
    ],
)
def test_a_link_quotes_the_whole_heading(heading, relation, link):
    assert link_field(target(heading), PROFILE, relation) == field(link)


def test_a_link_in_another_block_takes_only_what_that_block_defines():
    link = link_field(target("250 ##$aThé"), PROFILE, "broader", Role.PARALLEL)
    assert link == field("750 ##$3T$aThé")


@pytest.mark.parametrize("line", ["450 ##$aX", "250 ##$a", "235 0#$aWorks"])
def test_some_records_cannot_be_linked_to(line):
    assert link_field(target(line), PROFILE) is None


@pytest.mark.parametrize(
    ("old", "heading", "new"),
    [
        (
            "550 ##$0See$3T$5g$aOld$xOld$9x",
            "250 ##$aA$xB$zC$xD",
            "550 ##$0See$3T$5g$aA$xB$zC$xD$9x",
        ),
        ("550 ##$aA$5g$xB", "250 ##$aA$xB", "550 ##$aA$5g$xB"),
        ("550 ##$3T", "250 ##$aA", "550 ##$3T$aA"),
        ("550 ##$3T$aOld", "210 02$aBody", "510 02$3T$aBody"),
        ("501 #1$3T$aOld$oISNI$4070", "200 #0$aNew", "501 #0$3T$aNew$oISNI$4070"),
        ("500 #1$3T$aOld", "200 ##$aNew", "500 #1$3T$aNew"),
        ("540 ##$aOld$tOld$5z", "240 ##$1200#1$aA$1230##$aB", "540 ##$5z$1200#1$aA$1230##$aB"),
        ("540 ##$3T$1200#1$aA$1230##$aB", "240 ##$aA$tB", "540 ##$3T$aA$tB"),
        ("550 ##$3T$aOld", "235 0#$aWorks", "550 ##$3T$aOld"),
        ("550 ##$3T$aOld", "450 ##$aNo heading", "550 ##$3T$aOld"),
    ],
)
def test_refreshing_changes_the_heading_alone(old, heading, new):
    assert refreshed(field(old), target(heading), PROFILE) == field(new)


def test_refreshing_keeps_the_script_of_the_link_and_can_redirect_it():
    person = target("200 #1$7ba0yba0y$aGogol", "200 #1$7ba0yca0y$aГоголь")
    link = refreshed(field("500 #1$3Old$7ba0yca0y$aГогол"), person, PROFILE, reference="T")
    assert link == field("500 #1$3T$7ba0yca0y$aГоголь")


@pytest.mark.parametrize(
    ("old", "relation", "new"),
    [
        ("$3T$7ba", "broader", "$3T$5g$7ba"),
        ("$5g|xxx", "broader", "$5g|xxx"),
        ("$5g0", "narrower", "$5h0"),
        ("$5g0", "", "$5x0"),
        ("$5zxxe", "", ""),
        ("$5g", "member", "$5xxxk"),
        ("$5x|xqx", "earlier", "$5a"),
    ],
)
def test_setting_the_relation(old, relation, new):
    assert with_relation(field(f"510 02{old}$aX"), PROFILE, relation) == field(f"510 02{new}$aX")


def test_a_heading_as_a_variant():
    assert as_variant(field("241 #1$3N$8engeng$aA$tB"), PROFILE) == field("441 #1$8engeng$aA$tB")
    assert as_variant(field("235 0#$aWorks"), PROFILE) is None
    assert as_variant(field("550 ##$aTea"), PROFILE) is None


def test_an_empty_link_subfield_keeps_the_embedded_field_out_of_the_host():
    heading = target("240 ##$1$7ba0yba0y$aA")
    link = link_field(heading, PROFILE)
    assert link == field("540 ##$3T$1$7ba0yba0y$aA")
    assert refreshed(link, heading, PROFILE) == link


def test_a_link_is_left_alone_if_its_stray_subfield_would_embed_the_new_heading():
    link = field("550 ##$3T$1local$aTea")
    assert refreshed(link, target("240 ##$aA$tB"), PROFILE) == link


def test_a_links_own_subfields_never_end_up_inside_an_embedded_field():
    heading = target("240 ##$aA$1230##$aB")
    assert refreshed(field("540 ##$aOld$9x"), heading, PROFILE) == field("540 ##$9x$aA$1230##$aB")
