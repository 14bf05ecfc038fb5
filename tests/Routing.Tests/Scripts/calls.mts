import { LinkError, Routes, setPathBase } from "./generated/routes.mjs";

setPathBase("/base");

export const right: string[] = [
  Routes.wiki.index(),
  Routes.wiki.index(null),
  Routes.wiki.revision(5),
  Routes.wiki.tags("a", "b"),
  Routes.wiki.search("tea", undefined, true, [1999]),
  Routes.wiki.browse({ text: "tea", colours: ["Red"] }),
  Routes.tie.edit(5n),
  Routes.ofAccess.query(["Read", "Write"]),
  Routes.ofDateTime.segment(new Date()),
  Routes.ofDecimal.segment("46.530"),
  Routes.staff.payRoll.runAll(),
  new Request("/", { method: Routes.wiki.purge.methods[0] }).method,
];

export const blamed = (error: unknown) => (error instanceof LinkError ? error.parameter : null);

// @ts-expect-error A number is wanted.
Routes.wiki.revision("5");
// @ts-expect-error It has no default.
Routes.wiki.revision();
// @ts-expect-error It is not nullable.
Routes.wiki.revision(null);
// @ts-expect-error There is no such action.
Routes.wiki.gone();
// @ts-expect-error There is no such member.
Routes.ofColour.segment("Green");
// @ts-expect-error The model has no such member.
Routes.wiki.browse({ title: "tea" });
// @ts-expect-error It takes only POST.
export const method: "GET" = Routes.wiki.purge.methods[0];
