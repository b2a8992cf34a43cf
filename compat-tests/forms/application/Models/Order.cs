using System.ComponentModel.DataAnnotations;
using System.Numerics;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ModelBinding;

namespace Server.Models;

/// <summary>A field of each type, kind of input and attribute. Every first value is valid.</summary>
public class Order
{
    [Display(Name = "Unit price")] public decimal Price { get; set; } = -1234.5m;
    public decimal? Discount { get; set; }
    [Required] public decimal? Deposit { get; set; } = 0.5m;
    [DisplayFormat(DataFormatString = "{0:N2}", ApplyFormatInEditMode = true)] public decimal Total { get; set; } = 1234567.5m;
    public double Weight { get; set; } = 1.5e-7;
    public float? Ratio { get; set; } = 0.1f;
    public int Count { get; set; } = -3;
    public int? CountAsText { get; set; } = -3;
    public decimal PriceAsNumber { get; set; } = 1.5m;
    public byte ByteAsText { get; set; } = 200;
    public ulong SerialAsText { get; set; } = ulong.MaxValue;
    public BigInteger Huge { get; set; } = BigInteger.Pow(10, 30);

    [Range(1, 100)] public decimal Rounded { get; set; } = 100.4m;
    [Range(1, 100)] public double? RoundedDouble { get; set; } = 0.6;
    [Range(1.0, 100.0)] public decimal Unrounded { get; set; } = 99.5m;
    [Range(0.1, 100, MinimumIsExclusive = true, MaximumIsExclusive = true)] public float Between { get; set; } = 1.5f;
    [Range(typeof(decimal), "0.5", "100.00000000000000000001", ParseLimitsInInvariantCulture = true)]
    public decimal Exact { get; set; } = 100m;
    [Range(1, 100)] public long Pieces { get; set; } = 5;
    [RegularExpression(@"\d+(\D\d\d?)?")] public decimal? Cents { get; set; } = 1.25m;

    public DateTime Placed { get; set; } = new(2024, 3, 5, 15, 4, 5);
    [DataType(DataType.Date)] public DateTime? Shipped { get; set; } = new(2024, 3, 5);
    public DateTime PlacedAsText { get; set; } = new(2024, 3, 5, 15, 4, 5);
    public DateTimeOffset? PaidAsText { get; set; } = new(2024, 3, 5, 15, 4, 5, TimeSpan.FromHours(2));
    public DateOnly Due { get; set; } = new(2024, 3, 5);
    public DateOnly? DueAsText { get; set; } = new(2024, 3, 5);
    public TimeOnly Opens { get; set; } = new(15, 4);
    public TimeSpan Lasts { get; set; } = new(1, 2, 30, 0, 500);

    [Range(typeof(DateTime), "2020-01-01", "2030-01-01", ParseLimitsInInvariantCulture = true)]
    [DataType(DataType.Date)] public DateTime Booked { get; set; } = new(2024, 3, 5);
    [Range(typeof(DateOnly), "2020-01-01", "2030-01-01", ParseLimitsInInvariantCulture = true)]
    public DateOnly BookedAsText { get; set; } = new(2024, 3, 5);
    [Range(typeof(TimeOnly), "09:00:30", "17:00:30", ParseLimitsInInvariantCulture = true)]
    public TimeOnly OpensAsText { get; set; } = new(15, 4);
    [Range(typeof(DateTimeOffset), "2020-01-01T00:00Z", "2030-01-01T00:00Z", ParseLimitsInInvariantCulture = true)]
    public DateTimeOffset SignedAsText { get; set; } = new(2024, 3, 5, 15, 4, 5, TimeSpan.Zero);

    [ModelBinder(typeof(LengthBinder))] public decimal? OwnBinder { get; set; }
}

/// <summary>Takes any text.</summary>
public class LengthBinder : IModelBinder
{
    public Task BindModelAsync(ModelBindingContext context)
    {
        var text = context.ValueProvider.GetValue(context.ModelName).FirstValue ?? "";
        context.Result = ModelBindingResult.Success((decimal)text.Length);
        return Task.CompletedTask;
    }
}
