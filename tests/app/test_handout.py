from tests.support import problem, write


def test_a_banks_theory_is_printed_from_the_banks_page(lecturer, root, any_engine):
    write(root / "banks" / "taught.yaml", {"theory": "Heat flows.", "problems": [problem()]})
    assert "handout is ready" in lecturer.go("/banks").post("/banks/theory", bank="./banks/taught.yaml").text
    assert "Open the handout" in lecturer.text
    assert lecturer.client.get("/banks/theory?bank=./banks/taught.yaml").data.startswith(b"%PDF")
