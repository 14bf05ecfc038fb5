// GeneratedClientTests puts this beside the client that it generates, and gives it the app's address and a token.
import { notesCheck, notesCreate, notesDestroy, notesIndex, notesShow, notesUpdate, notesUpdatePatch } from "./client";
import type { NotesCheckErrors, NotesCreateErrors } from "./client";
import { client } from "./client/client.gen";
import { NoteDraftSchema } from "./client/schemas.gen";

declare const process: { argv: string[] };

function report(call: string, result: { response: Response }, ...values: unknown[]) {
  console.log([call, result.response.status, ...values].join(" "));
}

async function main(baseUrl: string, token: string) {
  // The client sends the token only to the operations that have `security`.
  client.setConfig({ baseUrl, auth: token });

  for (const [title, shelf] of [["Green", "top"], ["Black", "low & left"]]) {
    const created = await notesCreate({ body: { title, labels: { shelf } } });
    report("create", created, created.data?.title);
  }

  const again = await notesCreate({ body: { title: "Green" } });
  report("create again", again, (again.error as NotesCreateErrors[422]).errors?.["Title"]);

  const { maximum } = NoteDraftSchema.properties.stars;
  for (const stars of [maximum, maximum + 1]) {
    const checked = await notesCheck({ body: { title: "White", stars } });
    report("check", checked, checked.data);
  }

  const cutOff = await notesCheck({ body: { title: "White" }, bodySerializer: () => "{" });
  report("check cut off", cutOff, (cutOff.error as NotesCheckErrors[400]).title);

  const put = await notesUpdate({ path: { id: 1 }, body: { title: "Green", stars: 4 } });
  report("put", put, put.data?.stars);

  const patched = await notesUpdatePatch({ path: { id: 1 }, body: { title: "Green", stars: 5 } });
  report("patch", patched, patched.data?.stars);

  const found = await notesIndex({ query: { labels: { shelf: "low & left" } } });
  report("search", found, found.data?.map(note => note.title));

  report("destroy", await notesDestroy({ path: { id: 1 } }));
  report("show", await notesShow({ path: { id: 1 } }));
  report("show with no token", await notesShow({ path: { id: 2 }, auth: () => undefined }));
}

void main(process.argv[2], process.argv[3]);
