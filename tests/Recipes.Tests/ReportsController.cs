using Microsoft.AspNetCore.Http.HttpResults;
using Recipes.Tests.Components;

[assembly: UrlConventions(RoutesClass = "Urls")]

namespace Recipes.Tests;

public class ReportsController : ActionController
{
    [HttpGet]
    public RazorComponentResult<Report> Show(int year) => new(new { Year = year });
}
