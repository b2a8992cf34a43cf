using Microsoft.AspNetCore.Mvc;
using Server.Models;

namespace Server.Controllers;

public class OrderController : Controller
{
    public IActionResult Index() => View(new Order());

    public IActionResult Fields() => PartialView(new Order());

    /// <summary>The first message of each field that the server refuses.</summary>
    public IActionResult Check(Order order) => Json(ModelState
        .Where(field => field.Value!.Errors.Count > 0)
        .ToDictionary(field => field.Key, field => field.Value!.Errors[0].ErrorMessage));
}
