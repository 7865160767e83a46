import pytest

from authorities.unimarc import heading
from authorities.unimarc.heading import Note, Role, access_points
from authorities.unimarc.profiles import load_profile
from tests.notation import record, valid_record

PROFILE = load_profile("unimarc-a")


def point(line, profile=PROFILE):
    [found] = access_points(record(line), profile)
    return found


@pytest.mark.parametrize(
    ("line", "text"),
    [
        ("200 #1$7ba0yba0y$90$aHugo$bVictor$f1802-1885$4070", "Hugo, Victor (1802-1885)"),
        ("200 #0$aLouis$dXIV$cKing$f1638-1715$xArt", "Louis XIV (King ; 1638-1715) -- Art"),
        ("200 #1$aPessoa,$bFernando,$f1888-1935", "Pessoa, Fernando (1888-1935)"),
        ("200 #1$aEco$b, Umberto$f <1932-2016>", "Eco, Umberto <1932-2016>"),
        ("200 #1$aТолстой$bЛ. Н.$gЛев$f(1828-1910)", "Толстой, Л. Н. (Лев) (1828-1910)"),
        ("200 #1$a$bCorinne ", "Corinne"),
        ("210 12$aCongress$d(3 ;$f1990 ;$eRome)", "Congress (3 ; 1990 ; Rome)"),
        ("210 01$aFrance.$bSénat$bBureau", "France. Sénat. Bureau"),
        ("215 ##$aParis$dCity$QLocal", "Paris. City"),
        ("230 ##$a\x98The \x9cEdda", "\x98The \x9cEdda"),
        ("240 ##$1200#1$aHugo$bVictor$1230##$aOdes$xStyle", "Hugo, Victor. Odes -- Style"),
        ("250 ##$aTea$xHistory$z1900$xSources", "Tea -- History -- 1900 -- Sources"),
        ("250 ##$nK800", "K800"),
        ("500 #1$0See$3123$5z$oISNI$aSand", "Sand"),
    ],
)
def test_display_text(line, text):
    assert point(line).text == text


@pytest.mark.parametrize(
    ("code", "relation"),
    [("g", "broader"), ("h|xxx", "narrower"), ("x|xqx", "larger-body"), ("zxxe", "spouse"),
     ("z", "other"), ("u", ""), ("x0", "")],
)  # fmt: skip
def test_relation(code, relation):
    assert point(f"550 ##$5{code}$aX").relation == relation


@pytest.mark.parametrize(
    ("line", "profile", "language"),
    [
        ("750 ##$8engfre$aThé", "unimarc-a", "fre"),
        ("750 ##$8fre###$aThé", "unimarc-a", "fre"),
        ("450 ##$8fre   $aChai", "unimarc-a", ""),
        ("780 ##$8eng$aEssays", "comarc-a", "eng"),
        ("780 ##$8eng$9fre$aEssais", "comarc-a", "fre"),
    ],
)
def test_language(line, profile, language):
    assert point(line, load_profile(profile)).language == language


def test_access_points_come_in_field_order():
    tea = record(
        "001 1", "550 ##$3 7 $aDrinks", "250 ##$aTea", "430 ##$5z0$aT", "606 ##$aX", "450 X"
    )
    assert [
        (p.index, p.role, p.entity_type, p.reference, p.suppressed)
        for p in access_points(tea, PROFILE)
    ] == [
        (1, Role.RELATED, "topic", "7", False),
        (2, Role.AUTHORIZED, "topic", "", False),
        (3, Role.VARIANT, "title", "", True),
    ]


@pytest.mark.parametrize(("other", "usual"), [("$7ba0yca0y", "$7ba0yba0y"), ("$7ca", "")])
def test_the_heading_in_the_script_of_cataloguing_is_preferred(other, usual):
    person = valid_record("1", f"200 #1{other}$aГоголь", f"200 #1{usual}$aGogol")
    assert heading.heading_text(person, PROFILE) == "Gogol"
    assert heading.entity_type(person, PROFILE) == "person"


def test_a_record_without_a_heading():
    assert heading.heading_text(record("450 ##$aX"), PROFILE) == ""
    assert heading.entity_type(record("450 ##$aX"), PROFILE) == ""


def test_notes_and_subject_system():
    tea = record("152 ##$blc", "305 1#$6a01$aSee$bHerbs", "330 1#$aLeaves", "399 ##$aPrivate")
    assert heading.notes(tea, PROFILE) == [
        Note("305", "See Herbs", False),
        Note("330", "Leaves", True),
    ]
    assert heading.subject_system(tea, PROFILE) == "lc"


def test_readable():
    assert heading.readable("\x98The \x9cEdda\nof\x00 old") == "The Edda of old"
