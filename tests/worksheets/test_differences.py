from worksheets.differences import Verdict, compare_fields, compare_trees, with_values
from worksheets.tree import Tree


def record(id_, **fields):
    return {"id": id_, "position": id_, "version": 1, "custom": {}} | fields


def foundation():
    tree = Tree({"id": "w", "title": "Foundation"}, None)
    tree.put("item", record("i", parent=None))
    tree.put("function", record("f", item="i"))
    tree.put("failure_mode", record("m", function="f"))
    tree.put("cause", record("c", failure_mode="m", occurrence=4, detection=6))
    return tree


def with_cause(tree, **fields):
    changed = tree.copy()
    changed.put("cause", tree.get("cause", "c") | fields)
    return changed


def without_cause(tree):
    changed = tree.copy()
    changed.remove("cause", "c")
    return changed


def verdicts(differences):
    return [
        (each.id, each.op, {field.name: field.verdict for field in each.fields} or each.verdict)
        for each in differences
    ]


def test_an_untouched_follower_is_offered_all_and_another_has_a_conflict_on_one_field():
    base = foundation()
    theirs = with_cause(base, occurrence=5, detection=4)
    theirs.put("cause", record("d", failure_mode="m"))

    assert verdicts(compare_trees(base, theirs, base)) == [
        ("c", "update", {"occurrence": Verdict.CHANGED, "detection": Verdict.CHANGED}),
        ("d", "create", Verdict.CHANGED),
    ]
    assert verdicts(compare_trees(base, theirs, with_cause(base, occurrence=3))) == [
        ("c", "update", {"occurrence": Verdict.CONFLICT, "detection": Verdict.CHANGED}),
        ("d", "create", Verdict.CHANGED),
    ]


def test_what_only_we_changed_is_no_difference_and_the_same_change_is_no_conflict():
    base = foundation()
    changed = with_cause(base, occurrence=5)

    assert compare_trees(base, base.copy(), changed) == []
    assert [each.verdict for each in compare_trees(base, changed, changed)] == [Verdict.SAME]


def test_a_deletion_conflicts_only_with_an_edit():
    base = foundation()
    deleted, edited, saved_again = (
        without_cause(base),
        with_cause(base, occurrence=5),
        with_cause(base, version=9),
    )

    pairs = [(deleted, saved_again), (deleted, deleted), (deleted, edited), (edited, deleted)]
    assert [compare_trees(base, theirs, ours)[0].verdict for theirs, ours in pairs] == [
        Verdict.CHANGED,
        Verdict.SAME,
        Verdict.CONFLICT,
        Verdict.CONFLICT,
    ]


def test_two_trees_never_conflict_and_include_the_header():
    base = foundation()
    other = without_cause(base)
    other.header = base.header | {"title": "Follower"}

    assert verdicts(compare_trees(base, other)) == [
        ("w", "update", {"title": Verdict.CHANGED}),
        ("c", "delete", Verdict.CHANGED),
    ]
    assert compare_trees(base, with_cause(base, version=2)) == []


def test_each_custom_column_is_a_field_of_its_own():
    base = record("c", custom={"phase": "Launch", "line": "A"})
    theirs, ours = base | {"custom": {"line": "A"}}, base | {"custom": {"phase": "Launch", "line": "B"}}

    [field] = compare_fields(base, theirs, ours)

    assert (field.name, field.verdict) == ("custom.phase", Verdict.CHANGED)
    assert with_values(ours, {field.name: field.theirs})["custom"] == {"line": "B"}
