using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace Forms.Pages;

[BindProperties]
public class IndexModel : PageModel
{
    public static readonly string[] Cultures = ["de-DE", "en-US", "fr-FR", "de-CH", "hi-IN", "ar-SA"];

    [Range(0.5, 10_000)]
    public decimal Price { get; set; } = 1234.5m;

    [Range(1, 100)]
    public int Quantity { get; set; } = 2;

    public DateOnly? Due { get; set; } = new(2030, 3, 5);

    public string? Receipt { get; private set; }

    public void OnPost()
    {
        if (ModelState.IsValid) Receipt = $"{Quantity} × {Price:N2} = {Quantity * Price:N2}";
    }
}
