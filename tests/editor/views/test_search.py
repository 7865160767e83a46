from tests.authority_file import load
from tests.notation import valid_record


def test_paging_through_many_matches_misses_and_repeats_none(client, reader):
    load(*(valid_record(n, f"250 ##$aBlend {n * 37 % 330} tea") for n in range(330)))
    client.force_login(reader)
    pages = [client.get("/search", {"q": "tea", "page": number}) for number in range(1, 8)]
    found = [int(hit.authority.identifier) for page in pages for hit in page.context["hits"]]
    assert sorted(found) == list(range(330))
    assert "More than 200 records" in pages[0].text
    assert "330 records" in pages[-1].text
