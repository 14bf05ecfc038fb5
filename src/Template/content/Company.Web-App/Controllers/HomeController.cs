using Microsoft.AspNetCore.Mvc;
using UrlFramework;

namespace Company.Web_App.Controllers;

public class HomeController : ActionController
{
    // GET / shows Templates/home/index.cshtml.
    [HttpGet("/")]
    public void Index()
    {
    }
}
