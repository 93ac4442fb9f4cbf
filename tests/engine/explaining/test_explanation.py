import networkx as nx

from zonetrace.engine.explaining.explanation import Explanation
from zonetrace.engine.explaining.provenance import Provenance
from zonetrace.engine.explaining.steps import Steps
from zonetrace.engine.language.schema import Key
from zonetrace.engine.running.evaluation import Cell

from support.orchard import evaluated

RULES = """
- {id: girth, defines: tree.girth, basis: unconfirmed, assume: 30 cm}
- {id: bulk, defines: tree.bulk, unit: m2, clause: "2.1", formula: height * girth}
- id: risk
  defines: tree.risk
  choices: blight
  clause: Table 3
  table:
    - {if: pruned and plot.wet, then: severe}
    - {if: bulk > 1 m2, then: mild}
    - {otherwise: none}
"""
RISK = Key("tree", "risk")


def explained(evaluation, key, row=0):
    return Explanation(Steps(evaluation), [Cell(key, row)])


def test_steps_hold_the_filled_formula_and_the_rows_tried(matcher):
    evaluation = evaluated(RULES, matcher, tree_height=[4], tree_pruned=[False], plot_wet=[True])
    steps = explained(evaluation, RISK).to_dict()["steps"]
    assert (steps["tree:tree0:bulk"]["formula"], steps["tree:tree0:bulk"]["filled"]) == (
        "height * girth",
        "4 m * 30 cm",
    )
    assert [(row["outcome"], row["because"]) for row in steps["tree:tree0:risk"]["rows"]] == [
        ("failed", "pruned is false"),
        ("matched", "1.2 m2 > 1 m2 is true"),
        ("not-tried", ""),
    ]
    assert (steps["tree:tree0:girth"]["status"], steps["tree:tree0:height"]["status"]) == ("assumed", "given")
    assert "plot:plot0:wet" not in steps


def test_graph_runs_from_the_inputs_to_the_root():
    graph = explained(evaluated(RULES, tree_height=[4], tree_pruned=[False]), RISK).graph()
    assert [node for node in graph if not graph.out_degree(node)] == ["tree:tree0:risk"]
    path = nx.shortest_path(graph, "tree:tree0:height", "tree:tree0:risk")
    assert [graph.nodes[node].get("clause") for node in path] == [None, "2.1", None, "Table 3", None]


def test_a_product_shows_temperatures_from_absolute_zero():
    evaluation = evaluated("- {defines: tree.x, unit: K, formula: 'max(warmth, 2 * warmth)'}", tree_warmth=[300])
    assert Steps(evaluation)[Cell(Key("tree", "x"), 0)].filled == "max(26.85 degC, 2 * 300 K)"


def test_basis_and_assumptions_count_only_where_they_were_used():
    evaluation = evaluated(
        RULES, tree_height=[4, 4, 4], tree_girth=[None, 0.1, None], tree_pruned=[0, 0, 1], plot_wet=[1]
    )
    provenance = Provenance(evaluation)
    assert provenance.bases([RISK]) == ["unconfirmed", "primary", "primary"]
    assert [explained(evaluation, RISK, row).basis for row in range(3)] == ["unconfirmed", "primary", "primary"]
    assert [[caveat.rule.id for caveat in caveats] for caveats in provenance.caveats([RISK])] == [["girth"], [], []]


def test_missing_inputs_include_those_of_later_rows():
    evaluation = evaluated(RULES, tree_height=[None, None, 1], tree_pruned=[False, True, False])
    wet, height = Key("plot", "wet"), Key("tree", "height")
    assert Provenance(evaluation).missing(RISK) == [(height,), (wet, height), ()]
    assert {step.cell.key for step in explained(evaluation, RISK, 1).missing} == {wet, height}


def test_a_loop_is_explained_without_a_cycle():
    rules = """
    - {defines: plot.own, choices: blight, max: blight, over: trees, if_none: none}
    - {defines: plot.worst, choices: blight, starts_at: none, max: "max(from.worst, from.own)", over: gates,
       if_none: none}
    """
    evaluation = evaluated(rules, size=2, tree_blight=["mild"], gate_from=[0, 1], gate_to=[1, 0])
    graph = explained(evaluation, Key("plot", "worst")).graph()
    assert nx.is_directed_acyclic_graph(graph)
    assert nx.has_path(graph, "tree:tree0:blight", "plot:plot0:worst")


def test_a_crowded_sum_names_its_largest_terms_and_counts_the_rest():
    evaluation = evaluated("- {defines: plot.total, unit: m, sum: height, over: trees}", tree_height=range(1, 101))
    step = Steps(evaluation)[Cell(Key("plot", "total"), 0)]
    assert step.shown == "5050 m"
    assert step.filled.startswith("100 m (tree99) + 99 m (tree98)")
    assert len(step.parents) + step.parents_left_out == 100
