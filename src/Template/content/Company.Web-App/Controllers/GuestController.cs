using Company.Web_App.Models;
using Microsoft.AspNetCore.Mvc;
using UrlFramework;

namespace Company.Web_App.Controllers;

// Every public method is an action. Its name gives its URL and its template, and what it returns is the template's model.
public class GuestController(EntryStore store) : ActionController
{
    // GET /guest/
    [HttpGet]
    public Entry[] Index() => [.. store.Entries];

    // GET /guest/sign/
    [HttpGet]
    public Form<Entry> Sign() => new();

    // POST /guest/sign/
    [HttpPost]
    public Reply<Form<Entry>> Sign(Form<Entry> form)
    {
        if (!form.IsValid)
        {
            return (form, StatusCodes.Status422UnprocessableEntity);
        }

        store.Entries.Enqueue(form.Value);
        Flash.Append($"Thank you, {form.Value.Name}.");
        return Redirect(Routes.Guest.Index());
    }
}
